package sp1.terminal.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;

/**
 * Looks for the file that a typed name means: in the current folder, and then beside the file whose
 * lines are being typed.
 *
 * @param source the name of that file, or "" at the keyboard
 */
record Finder(Shelf shelf, String source, Layout layout) {
  /** The name under which the file lies; or, if there is none, the name that was meant. */
  String find(String typed) {
    return places(typed).filter(shelf::holds).findFirst().orElse(FileNames.meant(typed));
  }

  List<String> read(String typed, Consumer<String> notices) {
    String found = find(typed);
    if (hereOrBeside(FileNames.meant(typed)).noneMatch(found::equals)) {
      notices.accept("There is no " + FileNames.meant(typed) + ", so " + found + " is read.");
    }
    return shelf.read(found);
  }

  /** The text that an older log knows only by its fingerprint, if it can still be found. */
  Optional<List<String>> readAsItWas(String typed, Fingerprint fingerprint) {
    return places(typed).flatMap(name -> fingerprint.find(name, shelf).stream()).findFirst();
  }

  /** A file may have been saved under the name that the ball struck, such as a<1> for a[1]. */
  private Stream<String> places(String typed) {
    return Stream.of(typed, Keyboard.edited(layout.strike(typed)))
        .map(FileNames::meant)
        .filter(name -> !name.isEmpty())
        .flatMap(this::hereOrBeside);
  }

  private Stream<String> hereOrBeside(String name) {
    return Stream.of(name, TextFiles.path(source).resolveSibling(TextFiles.path(name)).toString());
  }
}
