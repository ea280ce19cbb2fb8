namespace PhqBot.Core.Dialog;

/// <summary>Something that happens to a conversation.</summary>
public abstract record Input
{
    private Input() { }

    /// <summary>What a person sent.</summary>
    public sealed record Message(string Text) : Input
    {
        public bool HasAttachment { get; init; }

        /// <summary>It came before the open question could have been read, so it is not that question's answer.</summary>
        public bool TooSoon { get; init; }

        /// <summary>The carrier took it as an opt-out, and has confirmed it.</summary>
        public bool CarrierOptedOut { get; init; }

        /// <summary>The carrier took it as an opt-in. "Yes" to a question can look like one.</summary>
        public bool CarrierOptedIn { get; init; }

        /// <summary>For an edit or a message that is read late, the <see cref="Prompt.Id"/> that it first answered.</summary>
        public string? Answered { get; init; }

        /// <summary>Recent messages to this person, which a phone's reaction may quote.</summary>
        public IReadOnlyList<string>? Sent { get; init; }
    }

    /// <summary>A button, with the <see cref="Prompt.Id"/> and <see cref="Choice.Value"/> that it carried.</summary>
    /// <param name="Text">Any text that came with it, which is checked for risk and nothing else.</param>
    public sealed record Click(string Prompt, string Choice, string? Text = null) : Input;

    /// <summary>A chat was opened, or staff have finished talking: the bot says whatever is open, or invites.</summary>
    /// <param name="MayInvite">Whether to invite when nothing is open.</param>
    public sealed record Open(bool MayInvite = true) : Input;

    /// <summary>The clinic invites. Whatever was open is closed first.</summary>
    public sealed record Invite(Sitting Sitting, string Language) : Input;

    public sealed record Remind : Input;

    /// <summary>The sitting expired or was called off.</summary>
    public sealed record Close : Input;
}
