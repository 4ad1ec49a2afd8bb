team: shop
version: 1.4.2
