namespace PhqBot.Faults.People;

/// <summary>A person's message. Every delivery of it carries the same id.</summary>
/// <param name="Button">Null if it was typed.</param>
internal sealed record Said(string Id, string Text, Button? Button)
{
    public bool IsAcknowledged { get; set; }
}

internal sealed record Button(string Prompt, string Choice);

/// <summary>What came of one delivery, from worst to best.</summary>
internal enum Receipt
{
    /// <summary>The channel delivers it again.</summary>
    Failed,

    /// <summary>The person was asked to send it again.</summary>
    Apology,
    Acknowledged,
}
