package lib.pods

spec := input.review.object.spec
