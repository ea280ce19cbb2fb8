using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PhqBot.Features.Visits;

namespace PhqBot.Edges.Fhir;

/// <summary>One reading of the EHR's appointments. It is plain JSON, since Firely's model is large and only a few fields matter.</summary>
/// <param name="get">Gives what is at an address below the EHR's base; null for a 404 or a 410.</param>
internal sealed partial class EhrSchedule(Func<string, Task<JsonElement?>> get, string recordNumberSystem)
{
    private const int MostPages = 200;
    private readonly Dictionary<string, string[]> _recordNumbers = [];

    /// <exception cref="UserException">The EHR refused, or did not answer as FHIR does.</exception>
    public async Task<List<EhrVisit>> SearchAsync(DateTimeOffset from, DateTimeOffset until)
    {
        List<EhrVisit> visits = [];
        var next = $"Appointment?date=ge{Stamp(from)}&date=lt{Stamp(until)}&_include=Appointment:patient&_count=100";
        for (var pages = 0; next is not null; pages++)
        {
            if (pages == MostPages)
            {
                throw new UserException($"Its list of appointments did not end within {MostPages} pages.");
            }

            var bundle =
                await get(next) is { } found && Text(found, "resourceType") == "Bundle"
                    ? found
                    : throw new UserException(
                        "It gave no list of appointments. Check that Fhir:PushUrl is its FHIR base address."
                    );
            var resources = Items(bundle, "entry")
                .Select(entry => Field(entry, "resource"))
                .ToLookup(resource => Text(resource, "resourceType"));
            foreach (var patient in resources["Patient"])
            {
                _recordNumbers[$"Patient/{Text(patient, "id")}"] = RecordNumbersOf(patient);
            }

            foreach (var appointment in resources["Appointment"].Where(any => FhirId().IsMatch(Text(any, "id") ?? "")))
            {
                visits.Add(await VisitOfAsync(appointment));
            }

            next = Text(Items(bundle, "link").FirstOrDefault(link => Text(link, "relation") == "next"), "url");
        }

        return visits;
    }

    /// <summary>For a visit that a search no longer finds, because it was moved far off or deleted.</summary>
    public async Task<EhrVisit> ReadAsync(string id) =>
        await get(id) switch
        {
            null => new(id, null, []),
            { } found when $"{Text(found, "resourceType")}/{Text(found, "id")}" == id => await VisitOfAsync(found),
            _ => throw new UserException("Asked for one appointment, it gave something else."),
        };

    private static string Stamp(DateTimeOffset time) => $"{time.UtcDateTime:s}Z";

    private static JsonElement Field(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var field) ? field : default;

    private static string? Text(JsonElement parent, string name) =>
        Field(parent, name) is { ValueKind: JsonValueKind.String } field ? field.GetString() : null;

    private static List<JsonElement> Items(JsonElement parent, string name) =>
        Field(parent, name) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    private static DateTimeOffset? StartOf(JsonElement appointment) =>
        Text(appointment, "status") is "booked" or "arrived" or "checked-in" or "fulfilled"
        && DateTimeOffset.TryParse(Text(appointment, "start"), CultureInfo.InvariantCulture, out var start)
        && Booking.IsPlausible(start.Year)
            ? start
            : null;

    private async Task<EhrVisit> VisitOfAsync(JsonElement appointment)
    {
        var patients = Items(appointment, "participant")
            .Where(participant => Text(participant, "status") != "declined")
            .Select(participant => PatientReference().Match(Text(Field(participant, "actor"), "reference") ?? ""))
            .Where(reference => reference.Success)
            .ToList();
        List<string> numbers = [];
        foreach (var reference in patients)
        {
            numbers.AddRange(await RecordNumbersAsync(reference.Groups["patient"].Value));
        }

        return new($"Appointment/{Text(appointment, "id")}", StartOf(appointment), numbers)
        {
            NamesAPatient = patients.Count > 0,
        };
    }

    /// <summary>A server need not honour <c>_include</c>.</summary>
    private async Task<string[]> RecordNumbersAsync(string reference)
    {
        if (!_recordNumbers.TryGetValue(reference, out var numbers))
        {
            numbers = await get(reference) is { } patient ? RecordNumbersOf(patient) : [];
            _recordNumbers[reference] = numbers;
        }

        return numbers;
    }

    private string[] RecordNumbersOf(JsonElement patient) =>
        [
            .. Items(patient, "identifier")
                .Where(identifier =>
                    Text(identifier, "system") == recordNumberSystem && Text(identifier, "use") != "old"
                )
                .Select(identifier => InputParser.Tidy(Text(identifier, "value")))
                .OfType<string>(),
        ];

    // Some servers' ids are longer than FHIR's 64 characters.
    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,180}\z")]
    private static partial Regex FhirId();

    [GeneratedRegex(@"(?:^|/)(?<patient>Patient/[A-Za-z0-9][A-Za-z0-9._-]*)(?:/_history/[^/]+)?\z")]
    private static partial Regex PatientReference();
}
