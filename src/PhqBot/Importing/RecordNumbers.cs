using PhqBot.Patients;
using PhqBot.Tables;

namespace PhqBot.Importing;

/// <summary>The clinic's patients by record number.</summary>
internal sealed class RecordNumbers(IEnumerable<Patient> patients)
{
    private readonly ILookup<string, Patient> _alike = patients.ToLookup(patient => Loosely(patient.ExternalId));

    /// <summary>Without what a spreadsheet or a typist loses: case and leading zeros.</summary>
    public static string Loosely(string number) => Spelling.Plain(number).TrimStart('0');

    /// <summary>A near miss is a fault: it may be the same person, and must neither be taken for them nor enrolled beside them.</summary>
    public Patient? Find(string number, RowCells cells, int column)
    {
        var alike = _alike[Loosely(number)];
        var found = alike.FirstOrDefault(patient => patient.ExternalId == number);
        if (found is null && alike.FirstOrDefault() is { } near)
        {
            cells.Fault(column, $"It differs from record {new Cell(near.ExternalId).Quoted} only in leading zeros or letter case. If that is the same person, write it that way.");
        }

        return found;
    }
}
