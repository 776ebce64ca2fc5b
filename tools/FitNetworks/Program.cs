using FitNetworks;

switch (args)
{
    case ["states", var bmrbFolder, var outputPath]:
        NetworkFile.Write(outputPath, StateTraining.Fit(bmrbFolder));
        return 0;
    case ["shifts", var structuresFolder, var outputPath]:
        NetworkFile.Write(outputPath, ShiftTraining.Fit(structuresFolder));
        return 0;
    default:
        Console.Error.WriteLine("usage: FitNetworks (states BMRB_FOLDER | shifts STRUCTURES_FOLDER) OUTPUT.txt");
        return 2;
}
