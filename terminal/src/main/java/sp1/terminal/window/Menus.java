package sp1.terminal.window;

import com.googlecode.lanterna.input.KeyType;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.SystemUtils;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Latex;
import sp1.terminal.files.FileProblem;
import sp1.terminal.model.Typewriter;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Shows;
import sp1.terminal.view.Controller;
import sp1.terminal.view.SvgPaper;

/** The menu bar. Opening and saving only type a command, so the log shows them and replays. */
record Menus(Controller controller, Sheet sheet, KeyQueue keys) {
  private static final int SIZE_STEP = 2;
  private static final int ICON_PIXELS = 96;
  private static final List<String> PLOTS = List.of(":CURVE", ":ROWS");

  JMenuBar bar(List<Typist.Section> appendix, Runnable toggleSound) {
    JMenuBar bar = new JMenuBar();
    bar.add(file(appendix));
    bar.add(edit());
    JMenu view = bar.add(new JMenu("Typewriter"));
    Runnable larger = () -> sheet.enlarge(SIZE_STEP);
    add(view, "Larger", larger, shortcut("EQUALS"), shortcut("shift EQUALS"));
    bind(larger, shortcut("PLUS"), shortcut("shift PLUS"), shortcut("ADD"));
    add(view, "Smaller", () -> sheet.enlarge(-SIZE_STEP), shortcut("MINUS"), shortcut("SUBTRACT"));
    add(view, "Usual size", () -> sheet.setTypeSize(Face.USUAL_SIZE), shortcut("0"));
    view.addSeparator();
    add(view, "Speed", () -> keys.press(KeyType.F2), key("F2"));
    add(view, "Sound", toggleSound, key("F3"));
    if (!controller.isLisp()) {
      view.addSeparator();
      add(view, "The 2250 display", () -> controller.enter(")display"));
    }
    bar.add(help());
    return bar;
  }

  private JMenu edit() {
    JMenu edit = new JMenu("Edit");
    add(edit, "Copy", sheet::copy, shortcut("shift C"), key("ctrl INSERT"), key("meta C"));
    add(edit, "Paste", this::paste, shortcut("V"), shortcut("shift V"), key("shift INSERT"));
    Runnable selectAll = () -> sheet.select(Selection.all(controller.typewriter()));
    add(edit, "Select all", selectAll, shortcut("shift A"), key("meta A"));
    if (!controller.isLisp()) {
      edit.addSeparator();
      add(edit, "Copy the value as text", () -> copyValue(Formula::linear), shortcut("shift T"));
      add(edit, "Copy the value as LaTeX", () -> copyValue(Latex::of), shortcut("shift L"));
    }
    return edit;
  }

  private JMenu help() {
    JMenu help = new JMenu("Help");
    if (!controller.isLisp()) {
      add(help, "The language", () -> controller.enter(")help"));
    }
    add(help, "Keyboard chart", () -> keys.press(KeyType.F1), key("F1"));
    help.addSeparator();
    add(help, "About sp1", this::about);
    return help;
  }

  private void about() {
    String version = Menus.class.getPackage().getImplementationVersion();
    String text =
        """
        sp1 %s

        SCRATCHPAD/1, the algebra system of J. H. Griesmer
        and R. D. Jenks (IBM Research, 1971), rebuilt from
        their papers, at an IBM 2741 terminal.
        """
            .formatted(Objects.toString(version, "unreleased"));
    Icon icon = new ImageIcon(Emblem.of(ICON_PIXELS));
    JOptionPane.showMessageDialog(sheet, text, "About sp1", JOptionPane.PLAIN_MESSAGE, icon);
  }

  private void copyValue(Function<Formula, String> notation) {
    controller.withValue(
        value -> {
          if (PLOTS.contains(value.operator())) {
            controller.typewriter().hint("A plot is no formula: )display FILE.svg draws it.");
            return;
          }
          String text = notation.apply(value);
          SwingUtilities.invokeLater(() -> sheet.copy(text));
          controller.typewriter().hint("The latest value is copied.");
        });
  }

  private JMenu file(List<Typist.Section> appendix) {
    JMenu file = new JMenu("File");
    if (!controller.isLisp()) {
      add(file, "Take the tour", () -> play(Shows.tour()));
      JMenu sections = new JMenu("Play the 1971 appendix");
      add(sections, "All of it", () -> play(appendix));
      sections.addSeparator();
      appendix.forEach(section -> add(sections, section.heading(), () -> play(List.of(section))));
      file.add(sections);
      file.addSeparator();
      add(file, "Open a workspace…", this::open, shortcut("O"));
      add(file, "Read a file of commands…", () -> enter(")read ", false));
      add(file, "Save the workspace", this::save, shortcut("S"));
      add(file, "Save the workspace as…", () -> enter(")save ", true), shortcut("shift S"));
    }
    add(file, "Export the sheet as SVG…", () -> choose(true).ifPresent(this::export));
    file.addSeparator();
    add(file, "Close", () -> keys.press(KeyType.EOF), shortcut("Q"));
    return file;
  }

  /** The menu shows the first of the keys. */
  private void add(JMenu menu, String label, Runnable action, KeyStroke... strokes) {
    JMenuItem item = menu.add(label);
    item.addActionListener(event -> action.run());
    if (strokes.length > 0) {
      item.setAccelerator(strokes[0]);
    }
    bind(action, strokes);
  }

  private void bind(Runnable action, KeyStroke... strokes) {
    for (KeyStroke stroke : strokes) {
      sheet.registerKeyboardAction(event -> action.run(), stroke, JComponent.WHEN_FOCUSED);
    }
  }

  private static KeyStroke shortcut(String name) {
    return key((SystemUtils.IS_OS_MAC ? "meta " : "ctrl ") + name);
  }

  private static KeyStroke key(String name) {
    return KeyStroke.getKeyStroke(name);
  }

  private void paste() {
    keys.paste(controller.typewriter()::hint);
  }

  private void play(List<Typist.Section> script) {
    if (!controller.filing().unsaved()
        || confirms("Unsaved work", "A show clears the workspace. Play it?")) {
      controller.play(script);
    }
  }

  private void open() {
    if (!controller.filing().unsaved()
        || confirms("Unsaved work", "The workspace has not been saved. Replace it?")) {
      enter(")load ", false);
    }
  }

  private void save() {
    controller
        .filing()
        .file()
        .ifPresentOrElse(name -> controller.enter(")save " + name), () -> enter(")save ", true));
  }

  private boolean confirms(String title, String question) {
    return JOptionPane.showConfirmDialog(sheet, question, title, JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  private void enter(String command, boolean writing) {
    choose(writing).ifPresent(name -> controller.enter(command + name));
  }

  /** The file that the person picks, named from the working folder if it lies within that. */
  private Optional<String> choose(boolean writing) {
    Path here = Path.of("").toAbsolutePath();
    JFileChooser chooser = new JFileChooser(here.toFile());
    int answer = writing ? chooser.showSaveDialog(sheet) : chooser.showOpenDialog(sheet);
    return answer == JFileChooser.APPROVE_OPTION
        ? Optional.of(
            Strings.CS.removeStart(chooser.getSelectedFile().getPath(), here + File.separator))
        : Optional.empty();
  }

  private void export(String chosen) {
    Typewriter typewriter = controller.typewriter();
    String name = Strings.CI.appendIfMissing(chosen, ".svg");
    try {
      SvgPaper.write(name, typewriter.wholeSheet(), typewriter::notice);
      typewriter.hint("The sheet is drawn in " + name + ".");
    } catch (FileProblem problem) {
      typewriter.notice(String.valueOf(problem.getMessage()));
    }
  }
}
