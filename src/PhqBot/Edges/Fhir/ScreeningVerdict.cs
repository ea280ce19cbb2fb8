using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Fhir;

/// <summary>A depression screening as positive or negative, in the codes that the measure CMS2 looks for.</summary>
internal sealed record ScreeningVerdict(Term Code, string Title, bool IsPositive)
{
    private const int YoungestAge = 12;

    // CMS2 goes by age on 1 January and takes either code at 17, so changing on the 18th birthday is right all year.
    private const int AdultAge = 18;

    // The totals of the PHQ-9, the PHQ-2 and the PHQ-9 for teens. The PHQ-8's has no LOINC code.
    private static readonly string[] DepressionTotals = ["44261-6", "55758-7", "89204-2", "phq-8-total"];

    public Term Finding => new("http://snomed.info/sct", IsPositive ? "428181000124104" : "428171000124102");

    /// <summary>Null for another kind of instrument, or without a total or an age of 12 or more.</summary>
    public static ScreeningVerdict? Of(FhirReport report, int? age)
    {
        var (screening, instrument) = report.Sheet;
        if (
            age is not >= YoungestAge
            || screening.Total is null
            || !DepressionTotals.Contains(report.Form.Total.Code.Value)
        )
        {
            return null;
        }

        // Without a band that counts as positive, every total would pass for a negative one.
        if (!PositiveResults.IsPositive(instrument, instrument.HighestTotal))
        {
            return null;
        }

        // A chart must never say "negative" of someone who reported thoughts of self-harm.
        var isPositive = screening.SafetyItemRaised || PositiveResults.IsPositive(instrument, screening.Total);
        return age >= AdultAge
            ? new(new(FhirIdentifiers.LoincSystem, "73832-8"), "Adult depression screening assessment", isPositive)
            : new(
                new(FhirIdentifiers.LoincSystem, "73831-0"),
                "Adolescent depression screening assessment",
                isPositive
            );
    }
}
