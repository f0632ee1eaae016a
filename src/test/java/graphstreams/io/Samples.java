package graphstreams.io;

import graphstreams.graph.GraphSource;

/** A small valid file in each text format. */
public enum Samples {
  SMILES_LIST("CC(=O)Oc1ccccc1C(=O)O aspirin / C1=CC=NC=C1 pyridine / [Na+].[Cl-] sel de café"),
  MOSS_LIST("a,0,CCS(O)(O)N / b,1,c1ccc2[nH]ccc2c1 / é,0,C%10CC%10[C@@H](N)Br"),
  SMILES_TABLE(
      "Name,SMILES,Class,Date / \"1,2-éthanediol\",OCCO,0,2020-01-31 / furan,c1ccoc1,1,2020-02-01"),
  GSPAN("t # 0 / v 0 é / v 1 B / e 0 1 x / t # 1 / v 0 A / v 1 B / v 2 C / e 0 1 x / e 1 2 y"),
  NEL("v 1 é / v 2 B / e 1 2 x / g one / x 0 /  / n 1 A / n 2 B c / e 1 2 y z / g two / x 1"),
  COMMUNITIES("1\t2\t3 / 2\t3\t4\t5\t6 / 7\t8 / 1\t2\t9\t10"),
  STARS("# FromNodeId\tToNodeId / 1\t2 / 1\t3 / 2\t3 / 10\t1"),
  SDF_V2000(
      String.join(
          " / ",
          "café",
          "  editor",
          "",
          "  3  2  0  0  0  0  0  0  0  0999 V2000",
          "    0.0000    0.0000    0.0000 C   0  0",
          "    1.0000    0.0000    0.0000 C   0  0",
          "    2.0000    0.0000    0.0000 O   0  0",
          "  1  2  2  0",
          "  2  3  1  0",
          "M  CHG  1   3  -1",
          "M  END",
          "> <Activity>",
          "high",
          "",
          "$$$$")),
  SDF_V3000(
      String.join(
          " / ",
          "café",
          "  editor",
          "",
          "  0  0  0     0  0            999 V3000",
          "M  V30 BEGIN CTAB",
          "M  V30 COUNTS 3 2 0 0 0",
          "M  V30 BEGIN ATOM",
          "M  V30 1 C 0 0 0 0",
          "M  V30 2 C 1 0 0 0",
          "M  V30 3 O 2 0 0 0 CHG=-1",
          "M  V30 END ATOM",
          "M  V30 BEGIN BOND",
          "M  V30 1 2 1 2",
          "M  V30 2 1 2 3",
          "M  V30 END BOND",
          "M  V30 END CTAB",
          "M  END",
          ">  <Activity>  (1)",
          "high",
          "",
          "$$$$")),
  JSON_MOLECULES(
      "{\"smiles\": \"CCO\", \"name\": \"é\"} / {\"name\": \"b\", \"smiles\": \"CC=O\"}"),
  GIN("2 / 2 1 / 7 1 1 / 8 1 0 /  / 3 -1 / 4 1 1 0.5 / 5 2 0 2 0.25 / 6 1 1 1"),
  GRAPHML(
      String.join(
          " / ",
          "<?xml version='1.0' encoding='utf-8'?>",
          "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>",
          "<key id='d0' for='node' attr.name='Name'/><key id='d1' for='all' attr.name='label'/>",
          "<key id='d2' for='edge' attr.name='weight'><default>1</default></key>",
          "<graph edgedefault='undirected'><node id='1'><data key='d0'>zoé</data></node>",
          "<edge source='1' target='2' directed='true'><data key='d1'>likes</data>",
          "<data key='d2'>2.5</data></edge><edge source='2' target='3'/>",
          "<node id='2'><data key='d0'><![CDATA[b c]]></data></node><node id='3'/><node id='4'/>",
          "</graph></graphml>")),
  GEXF(
      String.join(
          " / ",
          "<gexf version='1.3'><graph defaultedgetype='directed'>",
          "<attributes class='node'><attribute id='0' title='name' type='string'/></attributes>",
          "<nodes><node id='1' label='zoé'><viz:size value='3'/></node><node id='3'/><node id='4'/>",
          "<node id='2'><attvalues><attvalue for='0' value='b c'/></attvalues></node></nodes>",
          "<edges><edge source='1' target='2' label='likes' weight='2.5'/>",
          "<edge source='2' target='3' type='undirected'/></edges>",
          "</graph></gexf>")),
  PAJEK("*Vertices 4 / 1 zoé 0.1 0.2 / 2 \"b c\" / *Arcs / 1 2 2.5 l \"likes\" / *Edges / 2 3"),
  MATRIX_MARKET("%%MatrixMarket matrix coordinate real general / % é / 4 4 2 / 1 2 2.5 / 2 3 1"),
  EDGES(
      "source,target,time,label / zoé,b,2020-03-09 17:45:00,x / b,c,2020-03-09 18:00:00,y / c,a,2020-03-11 09:00:00,x"),
  KONECT("% asym positive / % 3 3 3 / 1 2 1 1082008561 / 3 1 1 1082123439 / 2 3 1 1082223439");

  public final String lines;

  Samples(String lines) {
    this.lines = lines;
  }

  public GraphSource open(String file) {
    if (this == EDGES || this == KONECT) {
      return EdgeFiles.open(file, new EdgeFileSettings().width("1d").warnings(warning -> {}));
    }
    GraphFormat format = this == STARS ? GraphFormat.STARS : GraphFormat.AUTO;
    return GraphFiles.open(file, new GraphFileSettings().format(format).warnings(warning -> {}));
  }
}
