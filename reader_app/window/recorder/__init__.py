"""The view in which people record their own voice."""
