"""Candidates, target cost, join cost and the search among them."""
