"""What is solved: boards, graphs, their files, and exact judgments of them. Internal."""
