package org.eliminant.formats.internal.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eliminant.api.ProgressListener;

/** Notes for the user. They wait until the input is accepted, so that a refusal stands alone. */
final class Notes {
  private final Source source;
  private final Map<String, String> notes = new LinkedHashMap<>();

  Notes(Source source) {
    this.source = source;
  }

  void add(String message) {
    notes.put(message, message);
  }

  /** Adds a note with its place, unless the same one was made at an earlier place. */
  void once(int at, String message) {
    if (!notes.containsKey(message)) {
      notes.put(message, source.place(at) + ": " + message);
    }
  }

  void send(ProgressListener listener) {
    for (String note : notes.values()) {
      listener.note(note);
    }
  }
}
