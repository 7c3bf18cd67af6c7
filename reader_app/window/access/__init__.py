"""The window for those who do not see it: announcements, self-voicing and keyboard echo."""
