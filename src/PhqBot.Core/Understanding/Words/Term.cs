namespace PhqBot.Core.Understanding.Words;

/// <summary>A phrase of a reply, with the part that it plays.</summary>
/// <param name="Value">A number's value, or the option that the phrase points to.</param>
internal sealed record Term(Role Role, double Value = 0)
{
    public static Term Unread { get; } = new(Role.Unread);

    /// <summary>Null for digits, marks, labels and a phrase that several languages share.</summary>
    public string? Language { get; init; }

    /// <summary>The items that a symptom belongs to. Null if it fits any.</summary>
    public IReadOnlyList<string>? Topics { get; init; }

    /// <summary>A symptom of some other item than the one asked.</summary>
    public bool IsOffTopic { get; init; }

    /// <summary>A role that matters to one rule only. To all others the term is unread, or a filler.</summary>
    public Role? Nuance { get; init; }

    public bool IsClaim => Role is Role.Option or Role.Count or Role.Sure or Role.Vague or Role.Degree;

    /// <summary>It names what the open item asks about, or its opposite.</summary>
    public bool IsOnTopic =>
        !IsOffTopic && Role is Role.Symptom or Role.Lack or Role.Trouble or Role.Wellness or Role.Activity;

    public bool IsMark => Role is Role.Comma or Role.Dash or Role.FullStop or Role.QuestionMark;

    /// <summary>Says nothing by itself.</summary>
    public bool IsPadding =>
        IsMark
        || Role
            is Role.Filler
                or Role.Incidental
                or Role.Subject
                or Role.Okay
                or Role.And
                or Role.But
                or Role.Or
                or Role.Slash
                or Role.OutOf
                or Role.OtherNumber
                or Role.Period
                or Role.Rather;
}
