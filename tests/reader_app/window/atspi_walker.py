"""Run by the system's Python, which has pyatspi. For each line of input, prints what a screen reader would find.

The line "windows" asks only for the windows; any other, for all that is in the one in front.
"""

import json
import sys

import pyatspi
from gi.repository import GLib

# A list's rows are all alike, and each costs several calls over the bus.
MOST_ROWS = 3
announced = []


def describe(node, states):
    labels = (r.getTarget(0) for r in node.getRelationSet() if r.getRelationType() == pyatspi.RELATION_LABELLED_BY)
    return {
        "role": node.getRoleName(),
        "name": node.name or "".join(label.name for label in labels),
        "focusable": states.contains(pyatspi.STATE_FOCUSABLE),
        "active": states.contains(pyatspi.STATE_ACTIVE),
    }


def walk(node):
    states = node.getState()
    if states.contains(pyatspi.STATE_SHOWING):
        yield (found := describe(node, states))
        count = node.childCount
        for index in range(min(count, MOST_ROWS) if found["role"] in ("list", "table", "tree") else count):
            if child := node.getChildAtIndex(index):
                yield from walk(child)


def look(only_windows):
    for application in pyatspi.Registry.getDesktop(0):
        application.setCacheMask(pyatspi.cache.NONE)
        windows = [window for window in application if window.getState().contains(pyatspi.STATE_SHOWING)]
        if only_windows:
            return [describe(window, window.getState()) for window in windows]
        dialogs = [window for window in windows if window.getRole() == pyatspi.ROLE_DIALOG]
        return [node for window in dialogs or windows for node in walk(window)]
    return []


pyatspi.Registry.registerEventListener(lambda event: announced.append(event.any_data), "object:announcement")
for line in sys.stdin:
    while GLib.MainContext.default().iteration(False):
        pass
    try:
        nodes = look(line.strip() == "windows")
    except (GLib.Error, AttributeError, IndexError):  # A window closed during the walk. The caller asks again.
        nodes = []
    print(json.dumps({"nodes": nodes, "announced": announced}), flush=True)
