package org.curvecast.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Starts, on an idle core, the slow parts of the JDK that every command comes to need: the XML
 * parser for the components' descriptions, checksums of inputs, and the matching of names.
 */
final class Preload extends Thread {
  Preload() {
    super("curvecast-preload");
    setDaemon(true);
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored") // Only the initialization is wanted.
  public void run() {
    try {
      ZoneId.systemDefault().getRules();
      SAXParserFactory.newDefaultNSInstance()
          .newSAXParser()
          .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
      Normalizer.normalize("a", Normalizer.Form.NFKC);
      MessageDigest.getInstance("SHA-256").digest();
      String.format(Locale.ROOT, "%s %,d %.1f", "a", 1, 0.5);
    } catch (ParserConfigurationException
        | SAXException
        | IOException
        | GeneralSecurityException e) {
      // Whatever needs the part will meet the same failure, and can say what it was for.
    }
  }
}
