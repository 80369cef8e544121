package sp1.lisp.eval;

import java.util.List;

/** The files that a job may open. A failure is a {@link sp1.lisp.LispError}. */
public interface Devices {
  /** A file that is being written. */
  interface Sink {
    void writeLine(String line);

    void close();
  }

  /** The text of the file's cards. */
  List<String> read(String name);

  Sink write(String name);
}
