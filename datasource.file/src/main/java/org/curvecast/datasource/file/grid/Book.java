package org.curvecast.datasource.file.grid;

import java.util.List;
import org.curvecast.api.Monitor;

/** A file as a list of sheets. A text file has one, without a name. */
public interface Book {
  List<String> sheetNames();

  Sheet sheet(int index);

  /** Opens a file by its content, whatever its extension says. */
  static Book open(Input input, Setting encoding, Monitor monitor) {
    if (input.startsWith('P', 'K', 3, 4)) {
      return XlsxBook.open(input, monitor);
    }
    if (input.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      return XlsBook.open(input, monitor);
    }
    return new TextBook(input.name(), Decoded.of(input, encoding), monitor);
  }
}
