namespace NmrAssign.Formats.Files;

/// <summary>A file that is yet to be written.</summary>
internal sealed record OutputFile(string Path, string Content);
