using System.Text.Json.Serialization;

namespace PhqBot.Core.Instruments;

/// <summary>
/// A questionnaire, whole: its wording in every language and its scoring rules. It round-trips as JSON,
/// so that a screening can finish, and be shown, on the version that it began with.
/// </summary>
public sealed record Instrument
{
    /// <summary>The file's name in <c>dialogs/</c>: <c>phq-9</c>.</summary>
    public required string Id { get; init; }

    /// <summary>A digest of everything else here.</summary>
    public string Version { get; init; } = "";

    public required string Name { get; init; }

    /// <summary>Words that start it outside a screening.</summary>
    public required IReadOnlyList<string> Keywords { get; init; }

    public required Wording Stem { get; init; }

    /// <summary>Whether the options are the PHQ's four frequencies, so that "most nights" can be read as one.</summary>
    public required bool AsksFrequency { get; init; }

    /// <summary>An option's place in the list is its value.</summary>
    public required IReadOnlyList<AnswerOption> Options { get; init; }

    public required IReadOnlyList<Item> Items { get; init; }

    public DifficultyQuestion? Difficulty { get; init; }

    /// <summary>From lowest to highest.</summary>
    public required IReadOnlyList<Band> Bands { get; init; }

    public int MissingAllowed { get; init; }

    public bool Prorates { get; init; }

    public int? MeaningfulChange { get; init; }

    public bool HasProvisionalFinding { get; init; }

    /// <summary>The id of the short instrument, made of this one's first items, that a clinic may ask first.</summary>
    public string? Gate { get; init; }

    public string? ClinicianNote { get; init; }

    public string? PanelCode { get; init; }

    public string? TotalCode { get; init; }

    [JsonIgnore]
    public int HighestAnswer => Options.Count - 1;

    [JsonIgnore]
    public int HighestTotal => Items.Count * HighestAnswer;

    /// <summary>Null if it has no safety item. It never has more than one.</summary>
    [JsonIgnore]
    public int? SafetyItemIndex =>
        Items.Index().Where(item => item.Item.IsSafety).Select(item => (int?)item.Index).FirstOrDefault();

    public Band BandOf(int total) => Bands.Last(band => band.From <= total);
}

/// <param name="Topic">What the item is about, which decides whether "I always sleep well" is good or bad news.</param>
/// <param name="IsSafety">Any answer above 0 brings the crisis resources and an alert.</param>
public sealed record Item(Wording Text, string? Topic, string? Code, bool IsSafety);

public sealed record AnswerOption(Wording Text, string? Code);

public sealed record DifficultyQuestion(Wording Text, string? Code, IReadOnlyList<AnswerOption> Options);

/// <param name="Name">What clinicians and programs see.</param>
/// <param name="Text">What the patient is told.</param>
public sealed record Band(string Name, int From, Wording Text);
