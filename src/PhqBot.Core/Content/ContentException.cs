namespace PhqBot.Core.Content;

/// <summary>A fault in <c>dialogs/</c> or <c>locales/</c>. The message names the file and, where there is one, the line.</summary>
public sealed class ContentException(string message) : Exception(message);
