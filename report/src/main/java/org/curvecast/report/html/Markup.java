package org.curvecast.report.html;

import java.io.IOException;
import java.io.Writer;
import org.curvecast.report.human.Glyphs;

/** Writes HTML. Only {@link #raw} and the names of tags take markup; all else is escaped. */
final class Markup {
  private final Writer out;

  Markup(Writer out) {
    this.out = out;
  }

  Markup raw(String markup) throws IOException {
    out.write(markup);
    return this;
  }

  /** Safe between tags, and inside an attribute in double quotes. */
  Markup text(String text) throws IOException {
    return raw(
        Glyphs.printable(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** Writes an element around text. The tag is a name and, after a space, any attributes. */
  Markup element(String tag, String text) throws IOException {
    return raw("<" + tag + ">").text(text).raw("</" + tag.split(" ", 2)[0] + ">");
  }

  /** Embeds JSON for the scripts. Without a "less than" sign, nothing in it can end the element. */
  Markup data(String json) throws IOException {
    return raw("<script type=\"application/json\">")
        .raw(json.replace("<", "\\u003c"))
        .raw("</script>");
  }
}
