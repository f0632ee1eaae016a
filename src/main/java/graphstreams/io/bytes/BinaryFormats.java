package graphstreams.io.bytes;

import graphstreams.InputException;

/** Binary formats that people bring and that are not read, with the way to convert each. */
final class BinaryFormats {
  private static final String UNPACK = "unpack it first";
  private static final String PACKETS = "write its flows as a table, as Zeek and Argus do";

  /** A file's first bytes, its name, and what to do. */
  private static final String[][] KNOWN = {
    {"7z\u00bc\u00af", "a 7-Zip archive", UNPACK},
    {"Rar!\u001a", "a RAR archive", UNPACK},
    {"\4\"M\u0018", "compressed with LZ4", UNPACK},
    {"\u001f\u009d", "compressed with compress", UNPACK},
    {"\u00d0\u00cf\u0011\u00e0", "an old or locked Office file (xls)", "save it as xlsx or CSV"},
    {"%PDF-", "a PDF document", "export its table as CSV"},
    {"SQLite format 3", "an SQLite database", "export a table with sqlite3 -header -csv"},
    {"ARROW1\0", "an Arrow or Feather file", "save it as Parquet or CSV"},
    {"\u0089HDF", "an HDF5 file", "export its table as CSV"},
    {"\u0093NUMPY", "a NumPy array", "save it with numpy.savetxt"},
    {"\u0080\2", "a Python pickle", "save its table or edge list as CSV"},
    {"\u0080\3", "a Python pickle", "save its table or edge list as CSV"},
    {"\u0080\4", "a Python pickle", "save its table or edge list as CSV"},
    {"\u0080\5", "a Python pickle", "save its table or edge list as CSV"},
    {"MATLAB 5.0 MAT", "a MATLAB file", "save its matrix as Matrix Market or CSV"},
    {"RDX3\n", "an R data file", "save its table with write.csv"},
    {"RDX2\n", "an R data file", "save its table with write.csv"},
    {"X\n\0\0\0", "an R data file", "save its table with write.csv"},
    {"\u00d4\u00c3\u00b2\u00a1", "a packet capture", PACKETS},
    {"\u00a1\u00b2\u00c3\u00d4", "a packet capture", PACKETS},
    {"VjCD0100", "a ChemDraw file", "save it as SDF"}
  };

  private BinaryFormats() {}

  static void refuse(String file, String start) {
    for (String[] format : KNOWN) {
      if (start.startsWith(format[0])) {
        throw new InputException(file + " is " + format[1] + ", which is not read: " + format[2]);
      }
    }
  }
}
