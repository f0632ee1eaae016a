package graphstreams.io.guess;

import graphstreams.InputException;
import graphstreams.io.text.Lines;
import java.util.List;
import java.util.regex.Pattern;

/** Text formats that people bring and that are not read, with the way to convert each. */
final class OtherFormats {
  private static final String NOT_READ = ", which is not read: ";
  private static final String TO_GRAPHML = "save it as GraphML, as with networkx.write_graphml";

  /**
   * How a file's first line may start, what it looks like, and what the file then is. The start
   * spares most files the patterns.
   */
  private static final String[][] BY_FIRST_LINE = {
    {"@", "@<TRIPOS>.*", "Tripos mol2" + NOT_READ + toSdf("mol2")},
    {
      "HCRA",
      "(HEADER |COMPND |REMARK |HETATM|ATOM  |CRYST1)  +[^\\t,;]{6,}.*",
      "a PDB file" + NOT_READ + toSdf("pdb")
    },
    {"$", "\\$(RXN|RDFILE)\\b.*", "a file of reactions" + NOT_READ + "save the products as SDF"},
    {"gC", "graph *\\[.*|Creator +\".*|graph", "GML" + NOT_READ + TO_GRAPHML},
    {"sdg", "(strict +)?(di)?graph\\b[^,;\\t]*\\{.*", "Graphviz's DOT" + NOT_READ + TO_GRAPHML},
    {
      "dD",
      "(?i)dl[ ,]+n[rc]? ?=.*",
      "UCINET's DL" + NOT_READ + "export it as Pajek or an edge list"
    },
    {"n", "nodedef>.*", "GDF" + NOT_READ + "export it as GraphML or GEXF"},
    {
      "v",
      "version https://git-lfs.*",
      "a Git LFS pointer, not the data: fetch that with git lfs pull"
    },
    {"<", "(?i)<(!doctype +)?html\\b.*", "a web page, not the data: download the raw file"},
    {
      "<",
      "<([?!].*|[a-zA-Z][\\w:]*( .*=.*|/?>(<.*)?)?)",
      "XML but not GraphML or GEXF" + NOT_READ + "export one of those, SDF or a table"
    },
    {
      "[{",
      "\\[\\s*[\\[\"].*|[\\[{]\\s*[]}]?",
      "JSON without objects" + NOT_READ + "write an object for each row"
    }
  };

  private OtherFormats() {}

  static void refuse(String file, List<String> sample) {
    String first = firstLine(sample);
    for (String[] format : BY_FIRST_LINE) {
      if (format[0].indexOf(Lines.firstMark(first)) >= 0
          && Pattern.matches(format[1], first.substring(0, Math.min(first.length(), 400)))) {
        throw new InputException(file + " is " + format[2]);
      }
    }
  }

  /** The first line that is neither blank nor a comment, or an empty one. */
  static String firstLine(List<String> sample) {
    for (String line : sample) {
      if (Lines.isContent(line)) {
        return line.strip();
      }
    }
    return "";
  }

  private static String toSdf(String format) {
    return "convert it to SDF, as with obabel -i" + format + " FILE -O FILE.sdf";
  }
}
