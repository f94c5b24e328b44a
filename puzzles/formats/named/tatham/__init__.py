"""The game IDs of Simon Tatham's Solo, Keen and Unequal."""
