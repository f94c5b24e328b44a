"""What can fill the window: the solver, the comparison, the lab and the playground."""
