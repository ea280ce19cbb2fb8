namespace PhqBot.Common;

/// <summary>Something that the person running a command can fix. The message is shown as it is, with no stack trace.</summary>
internal sealed class UserException(string message) : Exception(message);
