using System.Threading.Channels;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>An open stream's place in its chat, and its wait for more.</summary>
internal sealed class ChatListener(string address, int seen)
{
    private readonly Channel<bool> _nudges = Channel.CreateBounded<bool>(1);

    public string Address => address;

    /// <summary>The last place in the transcript that the client has been sent.</summary>
    public int Seen { get; set; } = seen;

    public void Nudge() => _nudges.Writer.TryWrite(true);

    public void Dismiss() => _nudges.Writer.TryComplete();

    /// <returns>False once it has been dismissed.</returns>
    public async Task<bool> WaitAsync() => await _nudges.Reader.WaitToReadAsync() && _nudges.Reader.TryRead(out _);
}
