using FitStatistics;

if (args is not [var bmrbFolder, var outputPath])
{
    Console.Error.WriteLine("usage: FitStatistics BMRB_FOLDER OUTPUT.tsv");
    return 2;
}

var residues = TrainingSet.Read(bmrbFolder);
var structured = residues.Where(residue => residue.HasKnownStructure && residue.HasBothNeighbours).ToList();

var table = new Table();
table.Comment(
    "Written by tools/FitStatistics from shifts deposited in the BMRB and re-referenced by RefDB. "
        + "See docs/statistics.md."
);
table.Comment(
    "Backbone columns: H N CA CB C HA. 'c' is oxidised Cys. H, E and C after a type are helix, strand and coil."
);
table.Comment("freedom: degrees of freedom of every Student-t below");
table.Add(["freedom"], [StudentFit.DegreesOfFreedom]);

var classes = new StructureClasses(structured);
classes.Write(table);
var randomCoil = new RandomCoil(residues, classes);
randomCoil.Write(table);
Console.WriteLine($"{randomCoil.ResidueCount} residues lie in disordered stretches.");
TypeStatistics.Write(residues, table);

table.Save(outputPath);
Console.WriteLine($"{residues.Count} residues, {structured.Count} of them with a known secondary structure.");
return 0;
