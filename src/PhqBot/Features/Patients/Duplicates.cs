using PhqBot.Data.Entities;

namespace PhqBot.Features.Patients;

/// <summary>Finds who may already be enrolled under another record number.</summary>
internal static class Duplicates
{
    private const int MostCandidates = 200;

    /// <summary>
    /// Those with the same name, in any order and with or without a middle name, unless the dates of birth differ;
    /// and those with the same date of birth and phone. A shared phone alone is a family.
    /// </summary>
    /// <param name="details">As they are stored.</param>
    public static async Task<List<Patient>> OfAsync(ClinicDb db, PatientDetails details)
    {
        var words = WordsOf(details.Name);
        var ends = $"{words.FirstOrDefault()} {words.LastOrDefault()}";
        var namesakes = await db
            .Patients.Matching(ends)
            .OrderBy(patient => patient.Id)
            .Take(MostCandidates)
            .ToListAsync();
        var samePerson = await db
            .Patients.Where(patient => patient.Phone != null && patient.Phone == details.Phone)
            .Where(patient => patient.BirthDate != null && patient.BirthDate == details.BirthDate)
            .ToListAsync();
        return
        [
            .. namesakes
                .Where(patient => IsSameName(words, WordsOf(patient.Name)))
                .Where(patient =>
                    patient.BirthDate is null || details.BirthDate is null || patient.BirthDate == details.BirthDate
                )
                .UnionBy(samePerson, patient => patient.Id),
        ];
    }

    private static string[] WordsOf(string? name) =>
        Spelling.Plain(name ?? "").Split([' ', ',', '-', '.'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsSameName(string[] one, string[] other) =>
        one.Length > 0 && (one.All(other.Contains) || other.All(one.Contains));
}
