package io.gridrisk.events.internal.tracing;

import io.gridrisk.events.internal.MemoryWatch;
import io.quarkus.logging.LoggingFilter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;

/**
 * Gives each entry of the log its trace id. Messages quote users' text, so they lose what could
 * steer a terminal, and their later lines are indented: only a real entry starts at the margin.
 */
@LoggingFilter(name = "gridrisk-lines")
public final class LogLines implements Filter {
  private static final Pattern BREAK = Pattern.compile("\\R");
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

  @Override
  @SuppressWarnings("deprecation") // A filter has no formatter to ask for the message.
  public boolean isLoggable(LogRecord record) {
    // Later handlers get the entry without its fault.
    MemoryWatch.notice(record.getThrown());
    if (record instanceof ExtLogRecord entry) {
      String id = Trace.current().id();
      StringWriter text = new StringWriter();
      text.append(id == null ? "" : "traceId=" + id + " ").append(entry.getFormattedMessage());
      if (entry.getThrown() != null) {
        entry.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
        entry.setThrown(null);
      }
      String indented = BREAK.matcher(text.toString().stripTrailing()).replaceAll("\n  ");
      entry.setParameters(null);
      entry.setMessage(
          CONTROL.matcher(indented).replaceAll(" "), ExtLogRecord.FormatStyle.NO_FORMAT);
    }
    return true;
  }
}
