"""Reading a table or a tree as a graph."""
