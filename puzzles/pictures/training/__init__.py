"""Training the classifier from fonts and random numbers alone. It never sees a photo."""
