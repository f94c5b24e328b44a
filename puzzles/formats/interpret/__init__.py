"""What the pieces of a text may mean, where the text does not say what it is."""
