using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace PhqBot.Common.Settings;

/// <summary>The address that outsiders use. It never comes from a request's Host header, which anyone can set.</summary>
internal sealed class PublicAddress(AppSettings settings, IServer server)
{
    public const string Loopback = "http://127.0.0.1:5080";

    public string Root =>
        settings.PublicUrl
        ?? server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault()?.TrimEnd('/')
        ?? Loopback;

    public string Of(string path) => Root + path;
}
