using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using PhqBot.Common.Settings;
using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <summary>The addresses, codes and identifiers that this clinic's resources carry.</summary>
internal sealed partial class FhirIdentifiers(PublicAddress address, AppSettings settings)
{
    /// <summary>The same everywhere, so that a push tried again after the clinic's address has changed still makes no duplicate.</summary>
    public const string ResultSystem = "urn:uuid:5d0c8f6e-7b1a-4c53-9a0e-3f2b6d41c7a9";

    public const string LoincSystem = "http://loinc.org";

    public static Term Survey { get; } = new("http://terminology.hl7.org/CodeSystem/observation-category", "survey");

    public string Root => address.Of("/fhir");

    public string RecordNumberSystem => settings.Fhir.RecordNumberSystem ?? $"{Root}/sid/record-number";

    /// <summary>An instrument's id is a file's name, which can hold what a FHIR id cannot.</summary>
    public static string IdOf(Instrument instrument) =>
        FhirId().IsMatch(instrument.Id)
            ? instrument.Id
            : $"local-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(instrument.Id)))[..12]}";

    public string UrlOf(Instrument instrument) => $"{Root}/Questionnaire/{IdOf(instrument)}";

    public Term PanelOf(Instrument instrument) => Code(instrument.PanelCode, IdOf(instrument));

    /// <summary>The data file's code if it has LOINC's form, and otherwise a local one.</summary>
    public Term Code(string? given, string local) =>
        given is not null && Loinc().IsMatch(given) ? new(LoincSystem, given) : new($"{Root}/CodeSystem/local", local);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9.-]{0,63}\z")]
    private static partial Regex FhirId();

    [GeneratedRegex(@"^(LA)?[0-9]+-[0-9]\z")]
    private static partial Regex Loinc();
}
