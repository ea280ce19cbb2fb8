using System.Text;
using PhqBot.Common;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

public sealed class ScreeningExportTests
{
    private const string Roster = "MRN,Name,Phone\n-A1,=Dana Whitlock,2025550101";

    [Fact]
    public async Task An_export_says_what_is_missing_keeps_to_its_days_and_can_leave_out_names()
    {
        await using var clinic = await StartWithScoresAsync();

        var march = (await ExportAsync(clinic, new(new(2026, 3, 1), new(2026, 3, 31), WithoutNames: false))).Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries
        );
        Assert.Equal(
            [
                "record_number,name,phone,date,instrument,status,channel,language,time_point,total,caveat,missing,severity,provisional,safety_flag,right_now,difficulty,"
                    + "gad_1,gad_2,gad_3,gad_4,gad_5,gad_6,gad_7,phq_1,phq_2,phq_3,phq_4,phq_5,phq_6,phq_7,phq_8,phq_9,entered_by",
                "'-A1,'=Dana Whitlock,(202) 555-0101,2026-03-01T12:00:00-05:00,phq-9,completed,import,en,,9,\"1 missing, prorated\",1,mild,none,true,,,,,,,,,,1,1,1,1,1,1,1,,1,Ada Okafor",
                "'-A1,'=Dana Whitlock,(202) 555-0101,2026-03-31T23:30:00-04:00,phq-9,completed,import,en,,12,total only,,moderate,,,,,,,,,,,,,,,,,,,,,Ada Okafor",
            ],
            march.Select(line => line.Split(',', 3)[2])
        );

        var nameless = await ExportAsync(clinic, new(null, null, WithoutNames: true));
        Assert.Equal(6, nameless.Count(letter => letter == '\n'));
        Assert.DoesNotMatch("A1|Dana|555-0101|Okafor", nameless);
        Assert.Equal(
            ["Exported screenings from 2026-03-01 to 2026-03-31, with names", "Exported screenings, without names"],
            await clinic.ReadAsync(db =>
                db.Audit.Where(entry => entry.Actor == "exporter")
                    .OrderBy(entry => entry.Id)
                    .Select(entry => entry.Action)
                    .ToListAsync()
            )
        );
        await Assert.ThrowsAsync<RefusalException>(() =>
            ExportAsync(clinic, new(new(2026, 3, 2), new(2026, 3, 1), false))
        );
    }

    [Fact]
    public async Task The_commands_carry_scores_from_one_clinic_to_another()
    {
        await using var clinic = await StartWithScoresAsync();
        await using var other = await TestClinic.StartAsync();
        var exported = await Machine.PhqBotAsync(clinic.Settings, "", "export");
        Assert.Equal((0, "Exported 5 screenings."), (exported.Exit, exported.Error.Trim()));
        Assert.Equal(
            "Nothing to import: 0 new scores, 2 already on record.",
            (await clinic.ImportScoresAsync(exported.Output)).Outcome
        );

        await other.ImportRosterAsync(Roster);
        var imported = await Machine.PhqBotAsync(
            other.Settings,
            exported.Output,
            "import-scores",
            "-",
            "--instrument",
            "phq-9"
        );
        await other.ImportScoresAsync(exported.Output, "gad-7");

        Assert.Equal(0, imported.Exit);
        Assert.Contains("above 0 in 2 rows", imported.Output, StringComparison.Ordinal);
        Assert.Contains("Left out: 1 row of walk-ins", imported.Error, StringComparison.Ordinal);
        Assert.Equal(await FinishedAsync(clinic), await FinishedAsync(other));

        static Task<List<string>> FinishedAsync(TestClinic clinic) =>
            clinic.ReadAsync(db =>
                db.Screenings.Where(screening =>
                        screening.PatientId != null && screening.Status == ScreeningStatus.Completed
                    )
                    .OrderBy(screening => screening.StartedAt)
                    .Select(screening =>
                        $"{screening.StartedAt:O} {screening.Instrument} {screening.AnswerDigits} {screening.Total}"
                    )
                    .ToListAsync()
            );
    }

    private static async Task<TestClinic> StartWithScoresAsync()
    {
        var clinic = await TestClinic.StartAsync();
        await clinic.ImportRosterAsync(Roster);
        await clinic.ImportScoresAsync(
            "MRN,Date,q1,q2,q3,q4,q5,q6,q7,q8,q9,Total\n-A1,2026-03-01,1,1,1,1,1,1,1,,1,\n-A1,2026-03-31 23:30,,,,,,,,,,12"
        );
        await clinic.ImportScoresAsync(
            "MRN,Date,gad1,gad2,gad3,gad4,gad5,gad6,gad7\n-A1,2026-04-01 00:10,0,1,2,3,0,1,2",
            "gad-7"
        );
        var (phq, id) = (Catalog.BuiltIn.FindInstrument("phq-9")!, (await clinic.PatientAsync("-A1")).Id);
        await clinic.Database.WriteAsync(db =>
            db.Screenings.AddRangeAsync(
                new Screening { Language = "es", StartedAt = TestClinic.Start.AddYears(-1) }.Record(
                    phq,
                    [0, 0, 0, 0, 0, 0, 0, 0, 2],
                    ScreeningStatus.Completed
                ),
                new Screening
                {
                    Language = "en",
                    StartedAt = TestClinic.Start.AddYears(-1),
                    PatientId = id,
                }.Record(phq, [1, .. new int?[8]], ScreeningStatus.Partial)
            )
        );
        return clinic;
    }

    private static async Task<string> ExportAsync(TestClinic clinic, ExportRequest request)
    {
        using var output = new MemoryStream();
        await clinic.Get<ScreeningExport>().WriteAsync(output, request, "exporter", byteOrderMark: false);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
