"""Breaks, durations, prosodemes and contours."""
