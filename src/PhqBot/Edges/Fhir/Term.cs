namespace PhqBot.Edges.Fhir;

/// <summary>A code or an identifier, with the system that it belongs to.</summary>
internal sealed record Term(string System, string Value)
{
    /// <summary>As the value of a search parameter in a URL, with FHIR's separators and then the URL's own escaped.</summary>
    public string ForQuery => $"{Escape(System)}|{Escape(Value)}";

    private static string Escape(string text) =>
        Uri.EscapeDataString(
            string.Concat(text.Select(letter => letter is '\\' or '|' or ',' or '$' ? $"\\{letter}" : $"{letter}"))
        );
}

/// <summary>What a search asks of a <see cref="Term"/>: <c>value</c>, <c>system|value</c> or <c>system|</c>.</summary>
internal sealed record Token(string? System, string? Value)
{
    public bool Matches(Term term) => (System ?? term.System) == term.System && (Value ?? term.Value) == term.Value;
}
