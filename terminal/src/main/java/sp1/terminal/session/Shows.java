package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Cue;
import sp1.terminal.model.Typist.Section;
import sp1.transcript.Appendix;
import sp1.transcript.Tour;
import sp1.transcript.Transcript;

/** Turns transcripts into scripts for the typist, with their notes as captions. */
public final class Shows {
  private static final Pattern NOTE = Pattern.compile("(?i)# *sp1: *note:? +(.*)");
  private static final Pattern HEADING = Pattern.compile("(?i)# *sp1: *section:? +(.*)");
  private static final Pattern MARK = Pattern.compile("# (restored|differs|added|lost): (.*)");

  private Shows() {}

  public static List<Section> tour() {
    return of(Tour.transcript());
  }

  /** Those sections of the appendix, or all of them if none is named. */
  public static List<Section> appendix(List<Integer> numbers) {
    return (numbers.isEmpty()
            ? IntStream.rangeClosed(1, Appendix.SECTIONS).boxed()
            : numbers.stream())
        .flatMap(n -> sections(Appendix.title(n), Appendix.section(n), Shows::markAsNote).stream())
        .toList();
  }

  /** A mark that says how a line stands to the printed paper is shown like a note. */
  private static String markAsNote(String comment) {
    Matcher mark = MARK.matcher(comment);
    return mark.matches()
        ? "# sp1: note (%s: %s.)".formatted(StringUtils.capitalize(mark.group(1)), mark.group(2))
        : comment;
  }

  public static List<Section> of(Transcript transcript) {
    return sections("", transcript, comment -> comment);
  }

  /** The person is to have the keyboard afterwards, so no )quit is typed. */
  private static List<Section> sections(
      String firstHeading, Transcript transcript, UnaryOperator<String> reading) {
    List<Section> sections = new ArrayList<>();
    Section section = new Section(firstHeading, new ArrayList<>(), new ArrayList<>());
    List<String> comments = new ArrayList<>();
    List<Transcript.Exchange> exchanges = transcript.exchanges();
    for (int i = 0; i < exchanges.size(); i++) {
      transcript.commentsBefore(i).stream().map(reading).forEach(comments::add);
      if (Session.isQuit(exchanges.get(i).typed())) {
        continue;
      }
      Optional<String> heading = Optional.of(said(HEADING, comments)).filter(s -> !s.isEmpty());
      if (heading.isPresent()) {
        sections.add(section);
        section = new Section(heading.get(), new ArrayList<>(), new ArrayList<>());
      }
      section.lines().add(exchanges.get(i).typed());
      section.cues().add(cue(comments, exchanges.get(i).replyTexts()));
      comments.clear();
    }
    transcript.commentsBefore(exchanges.size()).stream().map(reading).forEach(comments::add);
    section.cues().add(cue(comments, List.of()));
    sections.add(section);
    return sections.stream().filter(part -> !part.lines().isEmpty()).toList();
  }

  private static Cue cue(List<String> comments, List<String> replies) {
    return new Cue(said(NOTE, comments), List.copyOf(comments), replies);
  }

  private static String said(Pattern kind, List<String> comments) {
    return comments.stream()
        .map(kind::matcher)
        .filter(Matcher::matches)
        .map(comment -> comment.group(1).replaceAll("\\p{Cc}", " ").strip())
        .collect(Collectors.joining(" "));
  }
}
