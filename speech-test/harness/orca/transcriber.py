"""A speech server for Orca that writes to descriptor 3, as lines of JSON, what a synthesizer would say."""

import json
import os

import pyatspi
from gi.repository import GLib
from orca import event_manager, orca_state, speechserver

MARKER = 'marker '
output = os.fdopen(3, 'w', buffering=1)


def report(kind, text=''):
    print(json.dumps({'kind': kind, 'text': text}), file=output)


def is_busy():
    regions = getattr(orca_state.activeScript, 'liveRegionManager', None)
    return not event_manager.getManager()._eventQueue.empty() or bool(regions and len(regions.msg_queue))


def forget_between_tests():
    """Orca skips a value that equals the last one it spoke, even another control's, which would tie tests together."""
    if orca_state.locusOfFocus and orca_state.locusOfFocus.name == 'Start':
        orca_state.activeScript.pointOfReference.pop('oldValue', None)


def on_renamed(event):
    """Reports the page's marker once Orca has dealt with all that came before it."""
    name = str(event.any_data)

    def report_when_idle():
        if is_busy():
            return GLib.SOURCE_CONTINUE
        forget_between_tests()
        report('marker', name[len(MARKER):])
        return GLib.SOURCE_REMOVE

    if name.startswith(MARKER):
        GLib.timeout_add(10, report_when_idle, priority=GLib.PRIORITY_LOW)


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SERVER

    def speak(self, text=None, acss=None, interrupt=True):
        report('speech', text)

    def speakCharacter(self, character, acss=None):
        report('speech', character)

    def stop(self):
        report('cut')


SERVER = SpeechServer()
pyatspi.Registry.registerEventListener(on_renamed, 'object:property-change:accessible-name')
