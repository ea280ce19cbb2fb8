using System.Text;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

internal static class SampleFiles
{
    public static ImportOptions Usual { get; } = new("Ada Okafor");

    public static Task<ImportReport> ImportRosterAsync(
        this TestClinic clinic,
        string text,
        ImportOptions? options = null
    ) => clinic.Get<RosterImport>().RunAsync(new MemoryStream(Encoding.UTF8.GetBytes(text)), options ?? Usual);

    public static Task<ImportReport> ImportScoresAsync(
        this TestClinic clinic,
        string text,
        string instrument = "phq-9",
        ImportOptions? options = null
    ) =>
        clinic
            .Get<ScoreImport>()
            .RunAsync(
                new MemoryStream(Encoding.UTF8.GetBytes(text)),
                Catalog.BuiltIn.FindInstrument(instrument)!,
                options ?? Usual
            );

    public static Task<Patient> PatientAsync(this TestClinic clinic, string number) =>
        clinic.ReadAsync(db => db.Patients.SingleAsync(patient => patient.ExternalId == number));

    public static void BeginWith(this IEnumerable<string> lines, params string[] starts) =>
        Assert.Equal(
            starts,
            lines.Select(
                (line, index) =>
                    index < starts.Length && line.StartsWith(starts[index], StringComparison.Ordinal)
                        ? starts[index]
                        : line
            )
        );
}
