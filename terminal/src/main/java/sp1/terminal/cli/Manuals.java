package sp1.terminal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.cli.Usage.Entry;

/** Writes the archive's man page and shell completions from {@link Usage}. It is not in the jar. */
public final class Manuals {
  private static final List<Entry> COMMANDS = Usage.commands();
  private static final List<Entry> OPTIONS = Usage.optionEntries();

  private Manuals() {}

  /** The arguments are the folder to fill, the version, and the build's timestamp. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    String date = StringUtils.substringBefore(arguments[2], 'T');
    write(share.resolve("man/man1"), "sp1.1", manPage(arguments[1], date));
    write(share.resolve("bash-completion/completions"), "sp1", bash());
    write(share.resolve("zsh/site-functions"), "_sp1", zsh());
    write(share.resolve("fish/vendor_completions.d"), "sp1.fish", fish());
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }

  private static String manPage(String version, String date) {
    return """
    .TH SP1 1 %s "sp1 %s"
    .SH NAME
    sp1 \\- %s
    .SH SYNOPSIS
    .B sp1
    %s
    .SH DESCRIPTION
    %s
    .SH COMMANDS
    %s.
    %s
    .SH OPTIONS
    %s
    .SH EXIT STATUS
    %s.SH ENVIRONMENT
    .TP
    .B JAVA_HOME
    the Java to run, in place of the one on the path
    .TP
    .B SP1_JAVA_OPTIONS
    further options for Java, such as \\-Xmx4g
    .TP
    .B XDG_CACHE_HOME
    where the class\\-data archive is kept, in place of \\(ti/.cache
    """
        .formatted(
            date,
            version,
            Usage.TITLE,
            Usage.OPERANDS,
            Usage.WITHOUT_COMMAND,
            roff(StringUtils.capitalize(Usage.FILES)),
            joined(COMMANDS, Manuals::paragraph, "\n"),
            joined(OPTIONS, Manuals::paragraph, "\n"),
            Usage.STATUSES);
  }

  private static String paragraph(Entry entry) {
    String operands = entry.operands().isEmpty() ? "" : " \\fI" + entry.operands() + "\\fR";
    return ".TP\n\\fB" + roff(entry.name()) + "\\fR" + operands + "\n" + roff(entry.description());
  }

  private static String roff(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }

  private static String bash() {
    List<Entry> valued = OPTIONS.stream().filter(option -> !option.operands().isEmpty()).toList();
    return """
    # Where this offers nothing, bash offers files.
    _sp1() {
      local word words='%s'
      for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        case $word in %s) words= ;; esac
      done
      case $3 in %s) words= ;; esac
      case $2 in -*) words='%s' ;; esac
      COMPREPLY=($(compgen -W "$words" -- "$2"))
    }
    complete -o default -F _sp1 sp1
    """
        .formatted(
            joined(COMMANDS, Entry::name, " "),
            joined(COMMANDS, Entry::name, "|"),
            joined(valued, Entry::name, "|"),
            joined(OPTIONS, Entry::name, " "));
  }

  private static String zsh() {
    return """
    #compdef sp1
    local -a subcommands=(
      %s
    )
    _arguments \\
      %s \\
      '1:command:{_describe command subcommands}' '*:file:_files'
    """
        .formatted(
            joined(COMMANDS, entry -> quoted(entry.name() + ":" + entry.description()), "\n  "),
            joined(OPTIONS, Manuals::zshOption, " \\\n  "));
  }

  private static String zshOption(Entry option) {
    String action = takesFile(option) ? ":_files" : ": ";
    String operands = option.operands().replaceAll("(\\w+) ?", ":$1" + action);
    return quoted(option.name() + "[" + option.description() + "]" + operands);
  }

  private static String fish() {
    String first =
        "-f -n " + quoted("not __fish_seen_subcommand_from " + joined(COMMANDS, Entry::name, " "));
    return joined(COMMANDS, entry -> fishLine(first + " -a " + entry.name(), entry), "")
        + joined(OPTIONS, Manuals::fishOption, "");
  }

  private static String fishOption(Entry option) {
    String operand = takesFile(option) ? " -rF" : option.operands().isEmpty() ? "" : " -x";
    return fishLine(option.name().replace("--", "-l ") + operand, option);
  }

  private static String fishLine(String what, Entry entry) {
    return "complete -c sp1 " + what + " -d " + quoted(entry.description()) + "\n";
  }

  private static boolean takesFile(Entry option) {
    return option.operands().equals("FILE");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String joined(List<Entry> entries, Function<Entry, String> text, String between) {
    return entries.stream().map(text).collect(Collectors.joining(between));
  }
}
