"""The menus. Each file adds one menu and carries out its commands."""
