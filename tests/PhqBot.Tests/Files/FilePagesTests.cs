using System.Text;
using Microsoft.Playwright;
using PhqBot.Common;

namespace PhqBot.Tests.Files;

[Trait("Needs", "Browser")]
public sealed class FilePagesTests
{
    [Fact]
    public async Task Staff_import_a_roster_and_its_scores_and_export_them()
    {
        await using var clinic = await TestClinic.StartAsync();
        await StaffClient.AddAccountAsync(clinic);
        var page = await Browser.SignInAsync(clinic.Url);
        await page.GotoAsync("/clinic/import");
        await page.PressAsync("Preview");
        await page.SeeAsync("Choose a CSV or Excel file.");
        await PreviewAsync(page, new string('a', RequestLimits.UploadBytes + 1));
        await page.SeeAsync("The file is over 10 MB.");
        await PreviewAsync(page, "MRN,Name,Phone\nA1,Inés Peña,2.02556E+09");
        await page.SeeAsync("Row 2, column C");
        await page.ReviewAsync("import-problems");

        // Padded past the size that other forms may have.
        await PreviewAsync(
            page,
            "MRN,Name,Phone,Consent,Ward\nA1,Inés <b>Peña</b>,202-555-0143,yes,North"
                + new string(' ', RequestLimits.BodyBytes)
        );
        await page.SeeAsync("Inés <b>Peña</b>");
        await page.ReviewAsync("import-preview");
        Assert.Empty(await clinic.AllAsync("patients"));
        await page.PressAsync("Import");
        await page.SeeAsync("Imported: 1 new patient");

        await page.FollowAsync("Past scores");
        await page.GetByLabel("A date such as").SelectOptionAsync("day-first");
        await page.ReviewAsync("import-scores");
        await PreviewAsync(page, "MRN,Date,Total,Item 9\nA1,01/02/2026,14,1");
        await page.PressAsync("Import");
        await page.SeeAsync("Imported: 1 new score");
        await page.SeeAsync("Row 2: record \"A1\"");
        await page.ReviewAsync("import-scores-done");

        await page.FollowAsync("Export");
        await page.GetByLabel("First day").FillAsync("2026-02-01");
        await page.GetByLabel("Last day").FillAsync("2026-01-01");
        await page.PressAsync("Download");
        await page.SeeAsync("The last day is before the first.");
        await page.ReviewAsync("export");
        await page.GetByLabel("Last day").FillAsync("2026-02-01");
        var download = await page.RunAndWaitForDownloadAsync(() => page.PressAsync("Download"));
        Assert.Equal("screenings-2027-01-12.csv", download.SuggestedFilename);
        Assert.Contains(
            ",A1,Inés <b>Peña</b>,(202) 555-0143,2026-02-01T12:00:00-05:00,phq-9,",
            await File.ReadAllTextAsync(await download.PathAsync()),
            StringComparison.Ordinal
        );
    }

    private static async Task PreviewAsync(IPage page, string text)
    {
        await page.GetByLabel("CSV or Excel file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "file.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(text),
                }
            );
        await page.PressAsync("Preview");
    }
}
