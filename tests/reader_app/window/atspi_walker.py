"""Run by the system's Python, which has pyatspi. For each line of input, prints what a screen reader would find."""

import json
import sys

import pyatspi
from gi.repository import GLib

# A list's rows are all alike, and each costs several calls over the bus.
MOST_CHILDREN = 16
announced = []


def walk(node, depth=0):
    states = node.getState()
    if depth and not states.contains(pyatspi.STATE_SHOWING):
        return
    labels = [r.getTarget(0).name for r in node.getRelationSet() if r.getRelationType() == pyatspi.RELATION_LABELLED_BY]
    yield {
        "role": node.getRoleName(),
        "name": node.name or "".join(labels),
        "depth": depth,
        "focusable": states.contains(pyatspi.STATE_FOCUSABLE),
        "active": states.contains(pyatspi.STATE_ACTIVE),
    }
    count = node.childCount
    for index in range(min(count, MOST_CHILDREN) if node.getRoleName() in ("list", "table", "tree") else count):
        if child := node.getChildAtIndex(index):
            yield from walk(child, depth + 1)


def note(event):
    announced.append(event.any_data)


pyatspi.Registry.registerEventListener(note, "object:announcement")
for _ in sys.stdin:
    while GLib.MainContext.default().iteration(False):
        pass
    nodes = []
    for application in pyatspi.Registry.getDesktop(0):
        application.setCacheMask(pyatspi.cache.NONE)
        try:
            nodes += walk(application)
        except GLib.Error:  # A window closed during the walk. The caller asks again.
            nodes = []
    print(json.dumps({"nodes": nodes, "announced": announced}), flush=True)
