"""What joins the widgets to the session: each file serves one menu or one concern."""
