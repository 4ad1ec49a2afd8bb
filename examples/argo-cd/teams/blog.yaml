team: blog
version: latest
