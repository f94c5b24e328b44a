"""The rules of a variant, as the lines and keys around its grid write them."""
