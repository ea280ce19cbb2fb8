using System.Text.Json.Nodes;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Fhir;

/// <summary>One clinic, with an instrument of its own, shared by tests that each bring their own patient.</summary>
public sealed class FhirClinic : IAsyncLifetime
{
    public const string OwnInstrument = """
        name: Sleep <b>check</b>
        stem: phq.stem
        options: [{ text: options.not-at-all }, { text: options.several-days }]
        items: [{ text: phq.sleep, code: our-sleep }, { text: phq.energy }]
        bands: [{ name: low, from: 0, text: bands.minimal }]
        """;

    internal TestClinic Clinic { get; } = new();

    public async ValueTask InitializeAsync() => await RunWithAsync(OwnInstrument);

    public ValueTask DisposeAsync() => Clinic.DisposeAsync();

    internal async Task RunWithAsync(string ownInstrument)
    {
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(Path.Combine(Clinic.Folder, "dialogs")).FullName, "sleep.yaml"),
            ownInstrument
        );
        await Clinic.RunAsync(("RateLimits:Enabled", "false"));
    }

    internal Task<Guid> NewPatientAsync() => Clinic.EnrolAsync(Clinic.NewPhone());

    /// <param name="answers">A digit for each item reached, or a dash for one that was skipped.</param>
    internal async Task<Guid> StoreAsync(
        Guid? patient,
        string instrumentId,
        string answers,
        ScreeningStatus status = ScreeningStatus.Completed,
        int days = 0,
        Action<Screening>? adjust = null
    )
    {
        var instrument = Clinic.Get<Catalog>().Instrument(instrumentId);
        var screening = new Screening
        {
            PatientId = patient,
            Channel = Channel.Sms,
            Language = "en",
            StartedAt = TestClinic.Start.AddDays(days),
            Position = answers.Length,
        };
        screening.Record(
            instrument,
            [.. answers.PadRight(instrument.Items.Count, '-').Select(digit => digit == '-' ? (int?)null : digit - '0')],
            status
        );
        adjust?.Invoke(screening);
        await Clinic.Database.WriteAsync(db => Task.FromResult(db.Screenings.Add(screening)));
        return screening.Id;
    }

    /// <summary>Fails unless the answer has this status and is valid FHIR. Validating is slow, so tests of what matches leave it to those of what is returned.</summary>
    internal async Task<JsonNode> GetAsync(
        string path,
        HttpStatusCode expected = HttpStatusCode.OK,
        HttpClient? client = null,
        bool validate = true
    )
    {
        using var response = await (client ?? Clinic.Api).GetAsync(
            path.StartsWith("http", StringComparison.Ordinal) ? path : $"/fhir/{path}"
        );
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(
            response.StatusCode == expected,
            $"{path}: {response.StatusCode} {body} {string.Join('\n', Clinic.Log)}"
        );
        Assert.Equal("application/fhir+json", response.Content.Headers.ContentType?.MediaType);
        return validate ? R4.Valid(body) : JsonNode.Parse(body)!;
    }

    /// <summary>Follows the next links.</summary>
    internal async Task<List<JsonNode>> SearchAsync(string search, bool validate = true)
    {
        List<JsonNode> found = [];
        for (var path = search; path is not null; )
        {
            var page = await GetAsync(path, validate: validate);
            found.AddRange(page.Resources());
            path = page["link"]!.AsArray().SingleOrDefault(link => link.At("relation") == "next").At("url");
        }

        return found;
    }
}
