package graphstreams.io.molecules;

import graphstreams.Internal;
import graphstreams.io.text.TableLayout;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a table of molecules, counted from 0; -1 where there is none. */
@Internal
public record MoleculeColumns(int smiles, int name, int classLabel, int time) {
  private static final List<String> CLASSES =
      List.of("class", "label", "activity", "active", "value", "outcome");

  private static final List<String> NAMES =
      List.of(
          "name",
          "id",
          "title",
          "compoundid",
          "compoundname",
          "compound",
          "molid",
          "moleculeid",
          "moleculename",
          "cid",
          "chemblid",
          "moleculechemblid",
          "zincid",
          "identifier");

  /** ChEMBL and PubChem. Their ids come first, since most of their compounds have no name. */
  private static final List<String> EXPORTED_IDS =
      List.of(
          "moleculechemblid",
          "chemblid",
          "cmpdchemblid",
          "compoundchemblid",
          "pubchemcid",
          "pubchemcompoundcid",
          "compoundcid",
          "pubchemsid",
          "pubchemsubstanceid");

  private static final List<String> TIMES = List.of("time", "timestamp", "datetime", "date");

  public static MoleculeColumns of(String file, SmilesTable layout, MoleculeOptions options) {
    TableLayout table = layout.table();
    int smiles = layout.column();
    int classes =
        table.column(file, "-classColumn", options.read().classColumn(), classKeys(options));
    classes = classes < 0 && layout.isMoss() ? 1 : classes;
    int time = table.column(file, "-timeColumn", options.timeColumn(), TIMES);
    List<String> nameKeys = Stream.concat(idKeys(options).stream(), NAMES.stream()).toList();
    int name = table.column(file, "-nameColumn", options.nameColumn(), nameKeys);
    if (name < 0 && table.header().isEmpty()) {
      name = 0;
      while (name == smiles || name == classes || name == time) {
        name++;
      }
    }
    return new MoleculeColumns(smiles, name, classes, time);
  }

  /** The usual names of a class, as {@link TableLayout#key}s in the order of trust. */
  static List<String> classKeys(MoleculeOptions options) {
    // ChEMBL's column "value" mixes units, which its pChEMBL value does not.
    return options.spelling() == Spelling.FIRST_RELEASE
        ? CLASSES
        : List.of(
            "class",
            "label",
            "activity",
            "active",
            "pubchemactivityoutcome",
            "activityoutcome",
            "pchemblvalue",
            "value",
            "outcome");
  }

  /** The names that databases give to their ids. */
  static List<String> idKeys(MoleculeOptions options) {
    return options.spelling() == Spelling.FIRST_RELEASE ? List.of() : EXPORTED_IDS;
  }
}
